name: films
on: push
jobs:
  render:
    runs-on: ubuntu-latest
    container: debian:12
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v4
      # The package that scripts/package built, kept in the course's repository.
      - run: apt-get update && apt-get install -y ./tools/grasp-render_*.deb
      - uses: actions/cache@v4
        with:
          path: |
            out
            .grasp-render
          key: films-${{ matrix.shard }}-${{ github.sha }}
          restore-keys: films-${{ matrix.shard }}-
      - run: grasp-render --batch course.toml --shard ${{ matrix.shard }}/3
      - uses: actions/upload-artifact@v4
        with:
          name: films-${{ matrix.shard }}
          path: out
