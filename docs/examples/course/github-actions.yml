name: films
on: push
jobs:
  render:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    env:
      CACHE: films-${{ matrix.shard }}-of-3-
    steps:
      - uses: actions/checkout@v7
      - uses: actions/cache/restore@v6
        with:
          path: |
            out
            .grasp-render
          key: ${{ env.CACHE }}${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: ${{ env.CACHE }}
      # OWNER is the account that hosts grasp-render.
      - uses: OWNER/grasp-render/scripts/action@main
        with:
          args: --batch course.toml --shard ${{ matrix.shard }}/3 --shard-by name --prune
      # A clip that fails fails the job, but the others are still kept and published.
      - uses: actions/cache/save@v6
        if: ${{ !cancelled() }}
        with:
          path: |
            out
            .grasp-render
          key: ${{ env.CACHE }}${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: films-${{ matrix.shard }}
          path: out
          overwrite: true
          if-no-files-found: ignore
