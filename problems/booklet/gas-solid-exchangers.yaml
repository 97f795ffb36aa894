format: 1
title: Direct contact of gas and solids
number: 14
order: 140
text: |
  Fine particles reach the temperature of the gas around them almost at once, so heat balances alone decide the outlet
  temperatures. An ideal fluidised bed is well mixed, and its gas and solids leave at one temperature.

  With $\Delta T_{max}$ the gap between the two inlets, the ratio of heat flows and the two efficiencies are

  [heat-flow-ratio]
  $$\phi = \frac{\dot{m}_g C_g}{\dot{m}_s C_s} \qquad \eta_s = \frac{|\Delta T_s|}{\Delta T_{max}} \qquad \eta_g = \frac{|\Delta T_g|}{\Delta T_{max}} = \frac{\eta_s}{\phi}$$

  Here $\phi$ always counts the **whole** gas stream, and an outlet temperature is the mean of the whole stream.

  One bed:

  [one-bed]
  $$\eta_s = \frac{\phi}{1 + \phi}$$

  A stack of $N$ beds in **counterflow**, with all the gas passing through each:

  [counterflow-beds, staging.counterflow]
  $$\eta_s = \frac{\phi + \phi^2 + \ldots + \phi^N}{1 + \phi + \phi^2 + \ldots + \phi^N} = \frac{\phi - \phi^{N+1}}{1 - \phi^{N+1}}$$

  [counterflow-stages, staging.counterflow_stages]
  $$N = \frac{\ln \frac{1 - \eta_s / \phi}{1 - \eta_s}}{\ln \phi} \qquad N = \frac{\eta_s}{1 - \eta_s} \quad (\phi = 1)$$

  A row of $N$ beds in **crossflow**, each with an equal share of fresh gas:

  [crossflow-beds, staging.crossflow]
  $$\eta_s = 1 - \frac{1}{(1 + \phi / N)^N}$$

  A moving layer with gas blown across it, mixed through its depth but not along its path:

  [thin-layer, staging.thin_layer]
  $$\eta_s = 1 - e^{-\phi}$$

  Unmixed solids in plug flow, with the gas in plug flow against them (a shaft) or across them (a deep layer on a
  grate). The stream with the smaller heat flow crosses the whole gap. On a grate, and in a shaft with unequal heat
  flows, all the heat passes in a sharp front.

  [sharp-front, staging.sharp_front]
  $$\eta_s = \min (\phi, 1)$$
