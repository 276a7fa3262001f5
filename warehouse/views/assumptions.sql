-- Each device's assumptions, with the share by which each could move Λ.
SELECT * FROM store.assumptions
