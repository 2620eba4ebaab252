cone: 6
