# A composite action, since a container action could not reach the sources above its own folder.
name: grasp-render
description: Runs grasp-render in the workspace, on a Linux runner that has Docker.
inputs:
  args:
    description: The arguments of grasp-render, quoted as in a shell. Nothing in them is expanded.
    required: true
runs:
  using: composite
  steps:
    - id: image
      shell: bash
      run: '"$GITHUB_ACTION_PATH/step" name >>"$GITHUB_OUTPUT"'
    - id: cache
      uses: actions/cache/restore@v6
      with:
        key: ${{ steps.image.outputs.key }}
        path: ${{ steps.image.outputs.archive }}
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/step" prepare'
    # The image is saved before the run, so that a failing check does not cost the next run a build.
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v6
      with:
        key: ${{ steps.image.outputs.key }}
        path: ${{ steps.image.outputs.archive }}
    - shell: bash
      env:
        GRASP_ARGS: ${{ inputs.args }}
      run: '"$GITHUB_ACTION_PATH/step" render "$GRASP_ARGS"'
