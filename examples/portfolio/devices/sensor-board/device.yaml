name: Sensor board
method: mil217f
environment: ground_fixed
temperature: 45
mission_hours: 8760
requirements: {mtbf_hours: 50000}
modules:
  - name: board
    bom: sensor-board.csv
    loads: loads.csv
