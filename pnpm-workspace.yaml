packages:
  - platform
  - workers
  - sdk-node
  - sdk-browser
  - infra
  - test
  - examples/*
