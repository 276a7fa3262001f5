-- The simulated life of the devices that ask for it, with confidence intervals.
SELECT * FROM store.simulations
