format: 1
title: Energy balances for flowing streams
number: 1
order: 10
text: |
  For each kilogram in steady flow from point 1 to point 2, let $q$ be the heat added to the fluid, $W_s$ the shaft work
  done *by* it (negative in a pump or compressor), and $\Sigma F$ the mechanical energy lost to friction, which is never
  negative. The total and the mechanical energy balances are

  [total-energy]
  $$\Delta H + g \, \Delta z + \Delta \left( \frac{u^2}{2} \right) = q - W_s$$

  [mechanical-energy, bernoulli]
  $$g \, \Delta z + \Delta \left( \frac{u^2}{2} \right) + \int_1^2 \frac{dp}{\rho} + W_s + \Sigma F = 0$$

  With no work and no friction, the second is **Bernoulli's equation**. For a liquid, the integral is $\Delta p / \rho$. Power
  is the work on a kilogram times the mass flow, $\dot{m} = \rho u A$.

  ## Ideal gases

  With $C_p$ for a mole, $c_p$ for a kilogram and a volumetric flow $Q$,

  [ideal-gas]
  $$p \, Q = \dot{n} R T \qquad \Delta H = c_p \, \Delta T \qquad c_p = \frac{C_p}{M} \qquad k = \frac{C_p}{C_v} \qquad \frac{k - 1}{k} = \frac{R}{C_p}$$

  At a constant temperature,

  [isothermal-work]
  $$\int_1^2 \frac{dp}{\rho} = \frac{RT}{M} \ln \frac{p_2}{p_1}$$

  In a reversible adiabatic (ideal) compression or expansion,

  [adiabatic-temperature]
  $$\frac{T_2}{T_1} = \left( \frac{p_2}{p_1} \right)^{(k - 1)/k}$$

  [adiabatic-work]
  $$-W_s = \frac{k}{k - 1} \frac{R T_1}{M} \left[ \left( \frac{p_2}{p_1} \right)^{(k - 1)/k} - 1 \right]$$

  ## Real machines

  A real machine is compared with an ideal one that has the same inlet state and the same outlet pressure.

  [machine-efficiency]
  $$\eta_{\text{pump or compressor}} = \frac{W_{\text{ideal}}}{W_{\text{real}}} \qquad \eta_{\text{turbine}} = \frac{W_{\text{real}}}{W_{\text{ideal}}}$$

  Its real outlet temperature follows from the total energy balance, with the real work.
