packages:
  - platform
  - workers
  - sdk-node
  - sdk-browser
  - infra
  - test
  - examples/*

# It would compile what its prebuilt packages already hold.
ignoredBuiltDependencies:
  - msgpackr-extract
