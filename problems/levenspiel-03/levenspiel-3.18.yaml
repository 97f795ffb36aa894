format: 1
id: levenspiel-3.18
title: A relief valve that blows in bursts
source: {work: levenspiel, item: Problem 3.18}
topics: [compressible-flow]
difficulty: 2
statement: |
  The relief valve on a powder tanker pops fully open when the air inside reaches {{ p_a }}, and snaps shut when it
  has fallen to {{ p_b }}. The open valve acts as a rounded, frictionless, adiabatic nozzle of fixed area, blowing to
  {{ p3 }}. The air in the tanker (molar mass {{ M }}, $k$ = {{ k }}) stays at {{ T0 }}. Pressures are absolute.
given:
  p_a: {value: 180 kPa, vary: 245 to 360 by 5}
  p_b: {value: 110 kPa, vary: 108 to 136 by 2}
  p3: 100 kPa
  T0: {value: 300 K, vary: 280 to 320 by 5}
  M: 28.9 g/mol
  k: 1.4
solver:
  G_star_a:
    why: The choked flux at the opening pressure, from [[eq:choked-nozzle]].
    finds: the choked flux at the opening pressure
    is: p_a * sqrt(k * M / (R_gas * T0) * (2 / (k + 1))**((k + 1) / (k - 1)))
    unit: kg/(m^2*s)
    symbol: G^*_a
  phi_a:
    why: >
      The fraction of it that passes, from the nozzle equations or the curve for $N = 0$. It is 1 if $p_3/p_a$ is
      below 0.528.
    finds: the fraction of the choked flux as the valve opens
    is: compressible.nozzle_flux_ratio(p3 / p_a, k)
  G_a:
    why: The flux as the valve opens.
    finds: the flux as the valve opens
    is: phi_a * G_star_a
    unit: kg/(m^2*s)
  G_star_b:
    why: The choked flux is in proportion to the tanker's pressure.
    finds: the choked flux at the closing pressure
    is: G_star_a * p_b / p_a
    unit: kg/(m^2*s)
    symbol: G^*_b
  phi_b:
    why: At the closing pressure the valve is not choked.
    finds: the fraction of the choked flux as the valve shuts
    is: compressible.nozzle_flux_ratio(p3 / p_b, k)
    spread: 2%
  G_b:
    why: The flux just before the valve shuts.
    finds: the flux as the valve shuts
    is: phi_b * G_star_b
    unit: kg/(m^2*s)
  ratio:
    why: The area is the same, so the mass flows are in the ratio of the fluxes.
    finds: the ratio of the two flows
    is: G_b / G_a
    symbol: x
require:
  - p_a > 1.25 * p_b
parts:
  a:
    ask: Find the mass flux in the valve's throat just after it opens.
    answer: G_a
    hints:
      - Compare the ratio of the pressures with the critical one in [[table:choked-nozzle]].
  b:
    ask: Find the mass flux just before it shuts.
    answer: G_b
    hints:
      - Both $G^*$ and $\phi$ change as the tanker's pressure falls. Test for choking again.
  c:
    ask: Find the ratio of the mass flow at the end of a burst to that at its start.
    answer: ratio
    points: 2
    hints:
      - The valve's area is the same at both moments.
mistakes:
  - with: {G_star_b: G_star_a}
    say: The choked flux $G^*$ falls with the tanker's pressure too.
  - with: {ratio: p_b / p_a}
    say: That takes the valve as choked at both moments. Compare each ratio of pressures with the critical one.
  - with: {ratio: sqrt((p_b - p3) / (p_a - p3))}
    when: apart(ratio, sqrt((p_b - p3) / (p_a - p3)), 0.06)
    say: That scales the flow as for a liquid. The air's density changes too, and the valve may choke.
  - with: {G_a: 'G_star_a * (1 + p3 / p_a)',
           G_b: 'G_star_b * (1 + p3 / p_b) * compressible.nozzle_flux_ratio(p3 / (p_b + p3), k)'}
    say: That adds an atmosphere to the pressures in the tanker, but they are absolute already.
