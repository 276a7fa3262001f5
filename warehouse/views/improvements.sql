-- What to change in each device, best first. `gain` is the rise in mean life, as a share.
SELECT * FROM store.improvements
