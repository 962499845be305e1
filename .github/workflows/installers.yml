name: Installers

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # jpackage 21 needs WiX 3, which this Windows image has.
        os: [ubuntu-22.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          # From 18, jpackage can keep the console launcher out of the Start menu.
          java-version: 21
          cache: maven

      - name: Build
        run: mvn --batch-mode --no-transfer-progress -Pinstaller -DskipTests

      - name: Install and try on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ./target/installer/ringside_*.deb
          installer/smoke-test /opt/ringside/bin/ringside-cli

      - name: Install on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $msi = (Get-Item target/installer/*.msi).FullName
          $install = Start-Process msiexec -ArgumentList '/i', "`"$msi`"", '/qn' -Wait -PassThru
          if ($install.ExitCode -ne 0) { throw "msiexec ended with $($install.ExitCode)" }
          $entries = (Get-ChildItem "$env:APPDATA/Microsoft/Windows/Start Menu/Programs/Ringside").Name -join ', '
          if ($entries -ne 'Ringside.lnk') { throw "The Start menu has $entries" }
      - name: Try on Windows
        if: runner.os == 'Windows'
        run: installer/smoke-test "$LOCALAPPDATA/Ringside/ringside-cli.exe"

      - name: Mount and try on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach target/installer/*.dmg -mountpoint "$RUNNER_TEMP/disk" -nobrowse
          grep -q CFBundleDocumentTypes "$RUNNER_TEMP/disk/Ringside.app/Contents/Info.plist"
          installer/smoke-test "$RUNNER_TEMP/disk/Ringside.app/Contents/MacOS/ringside-cli"

      - name: Try the portable zip
        run: |
          unzip -q target/installer/*-portable-*.zip -d target/portable
          installer/smoke-test "$(find target/portable -type f \( -name ringside-cli -o -name ringside-cli.exe \))"

      - uses: actions/upload-artifact@v4
        with:
          name: ringside-${{ runner.os }}
          path: |
            target/installer/*.deb
            target/installer/*.msi
            target/installer/*.dmg
            target/installer/*.zip
