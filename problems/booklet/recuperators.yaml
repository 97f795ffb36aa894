format: 1
title: Exchangers with a wall between the streams
number: 13
order: 130
text: |
  A stream's **heat flow** is $\dot{m} C$. With no losses and a constant overall coefficient $U$, the duty
  follows from the **log mean temperature difference** (LMTD), $\Delta T_{lm}$.

  [duty, lmtd]
  $$q = (\dot{m} C \, \Delta T)_{hot} = (\dot{m} C \, \Delta T)_{cold} = U A F \, \Delta T_{lm} \qquad \Delta T_{lm} = \frac{\Delta T_1 - \Delta T_2}{\ln (\Delta T_1 / \Delta T_2)}$$

  Here $\Delta T_1$ and $\Delta T_2$ are the differences between the streams at the two ends; if they are equal, that is
  their mean. For countercurrent or cocurrent plug flow, use the actual ends and leave out $F$. For other patterns,
  pair the ends as in countercurrent flow and correct by $F$, which is 1 if either stream stays at one temperature. A
  **well-mixed** stream is everywhere at its outlet temperature. Where a stream changes phase, split the exchanger into
  zones, each with its own $U$ and log mean. The two streams' temperatures can never cross at any point.

  ## Efficiency and transfer units

  Pick either stream, and keep to it. Its efficiency (or effectiveness) is $P$ and its number of transfer units $NTU$.
  The other's efficiency is $R P$.

  [ntu]
  $$P = \frac{\text{its change of temperature}}{\text{gap between the two inlets}} \qquad NTU = \frac{U A}{\dot{m} C} \qquad R = \frac{\dot{m} C}{(\dot{m} C)_{other}}$$

  Countercurrent plug flow:

  [countercurrent, exchangers.countercurrent, exchangers.countercurrent_ntu, exchangers.shell_and_tube_correction, exchangers.crossflow_correction]
  $$P = \frac{1 - K}{1 - R K} \qquad K = e^{-NTU (1 - R)} \qquad NTU = \frac{1}{1 - R} \ln \frac{1 - R P}{1 - P}$$

  [countercurrent-balanced, exchangers.countercurrent, exchangers.countercurrent_ntu, exchangers.shell_and_tube_correction, exchangers.crossflow_correction]
  $$P = \frac{NTU}{1 + NTU} \quad (R = 1)$$

  Cocurrent plug flow; and, with $R = 0$, any plug flow beside a stream that stays at one temperature:

  [cocurrent, exchangers.cocurrent]
  $$P = \frac{1 - e^{-NTU (1 + R)}}{1 + R}$$

  The chosen stream in plug flow, the other well mixed:

  [one-mixed, exchangers.plug_through_mixed]
  $$P = \frac{1 - K}{1 + R (1 - K)} \qquad K = e^{-NTU}$$

  Both streams well mixed:

  [both-mixed, exchangers.both_mixed]
  $$P = \frac{NTU}{1 + NTU (1 + R)}$$

  ## Shell and tube, and crossflow

  [correction-factor, exchangers.shell_and_tube_correction, exchangers.crossflow_correction]
  $$F = \frac{NTU \text{ of a countercurrent exchanger with the same } P, R}{NTU}$$

  A 1–2 exchanger has one shell pass and two tube passes. For it,

  [one-shell, exchangers.shell_and_tube]
  $$P_1 = \frac{2}{1 + R + S \coth (S \, NTU_1 / 2)} \qquad S = \sqrt{1 + R^2}$$

  [one-shell-ntu, exchangers.shell_and_tube_correction]
  $$NTU_1 = \frac{1}{S} \ln \frac{2 - P_1 (1 + R - S)}{2 - P_1 (1 + R + S)}$$

  An exchanger with $n$ shell passes and $2n$ tube passes acts as $n$ of these in countercurrent series:

  [several-shells, exchangers.shell_and_tube, exchangers.shell_and_tube_correction]
  $$\frac{1 - R P}{1 - P} = \left( \frac{1 - R P_1}{1 - P_1} \right)^n \qquad NTU_1 = \frac{NTU}{n}$$

  [several-shells-balanced]
  $$P = \frac{n P_1}{1 + (n - 1) P_1} \quad (R = 1)$$

  In single-pass crossflow a stream is *mixed* if it has one temperature across its path, though that changes along
  it. With the chosen stream mixed and the other not,

  [crossflow, exchangers.crossflow, exchangers.crossflow_correction]
  $$P = 1 - \exp \left( -\frac{1 - e^{-R \, NTU}}{R} \right) \qquad NTU = -\frac{\ln (1 + R \ln (1 - P))}{R}$$

  With neither stream mixed, read $F$ from [[chart:exchangers.crossflow_unmixed]], or use [[eq:crossflow-unmixed]].

  ## Bayonet tubes

  The stream in the bayonet changes temperature by $\Delta T_b$ and the one outside by $\Delta T_s$. With the end
  differences paired as in countercurrent flow, and $i$ and $o$ for the surfaces of the inner and outer tubes,

  [bayonet-groups]
  $$q = U_o A_o \, \overline{\Delta T} \qquad X = \frac{\Delta T_s}{\Delta T_b} \qquad Y = \frac{\Delta T_1 + \Delta T_2}{\Delta T_b} \qquad Z = \frac{U_i A_i}{U_o A_o}$$

  [bayonet, exchangers.bayonet_mean_difference]
  $$\overline{\Delta T} = \frac{V \, \Delta T_b}{\ln \frac{Y + V}{Y - V}} \qquad V = \sqrt{(X \pm 1)^2 + 4 Z}$$

  Take the minus sign if the flow in the annulus runs against the outside stream, and the plus sign if it runs with it.
  Unless $Y > V$, no length of tube can do the duty.

  ## Heating or cooling a stirred batch

  A batch of mass $W$ exchanges heat at the rate $G \, \Delta T$, where $\Delta T$ is its gap from the *inlet*
  temperature of the stream that heats or cools it. The gap falls from $\Delta T_0$ in the time

  [batch, exchangers.batch_time]
  $$t = \frac{W C}{G} \ln \frac{\Delta T_0}{\Delta T}$$

  [batch] Heating or cooling a batch
  | Arrangement | $G$ |
  | A fluid condenses or boils in a coil or jacket | $U A$ |
  | A stream passes through a well-mixed jacket | $1 / (1/UA + 1/\dot{m} C)$ |
  | A stream passes through a coil in plug flow | $\dot{m} C \, (1 - e^{-NTU})$ |
  | The batch is pumped through an outside exchanger | $\dot{m} C \, P$, for the pumped stream |

  ## Other single-pass crossflow

  With neither stream mixed, **Mason's series** gives the efficiency. Add its terms from $n$ = 0 until they no longer count.

  [crossflow-unmixed, exchangers.crossflow, exchangers.crossflow_correction]
  $$P = \frac{1}{R \, NTU} \sum_n s_n(NTU) \, s_n(R \, NTU) \qquad s_n(x) = 1 - e^{-x} \left( 1 + x + \frac{x^2}{2!} + \ldots + \frac{x^n}{n!} \right)$$

  With both streams mixed across their paths,

  [crossflow-mixed, exchangers.crossflow, exchangers.crossflow_correction]
  $$\frac{1}{P} = \frac{1}{1 - e^{-NTU}} + \frac{R}{1 - e^{-R \, NTU}} - \frac{1}{NTU}$$
charts:
  - exchangers.patterns
  - exchangers.one_shell_efficiency
  - exchangers.one_shell
  - exchangers.two_shells
  - exchangers.three_shells
  - exchangers.four_shells
  - exchangers.crossflow_unmixed
  - exchangers.crossflow_one_mixed
