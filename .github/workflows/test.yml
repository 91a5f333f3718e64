name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    container:
      # Debian 12, whose package names .ci/packages uses.
      image: node:${{ matrix.node }}-bookworm
      # --init reaps the processes that the shell tests orphan. SYS_ADMIN lets the SIMH tests make
      # a network namespace. Browsers need more shared memory than the default.
      options: --init --cap-add=SYS_ADMIN --shm-size=2g
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # Firefox refuses to run as root in a home folder that belongs to another user.
      - run: HOME=/root .ci/run
