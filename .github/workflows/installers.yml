name: Installers

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    env:
      # There is no signing certificate yet.
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      PETRIE_OFFICIAL_ELECTRON_ONLY: '1'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y libgtk-3-0 libnss3 libasound2 libgbm1 fonts-dejavu-core xvfb xauth fakeroot
      - run: npm ci
      - run: npm test
      - run: npm run dist
      - run: npm run test:packaged
      - uses: actions/upload-artifact@v4
        with:
          name: Petrie-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
