# Checks each pull request, comments its reach, and publishes the default branch.
# For Pages, choose "GitHub Actions" as the source under Settings, Pages.
name: Docs
on:
  pull_request:
  merge_group:
  push:
    branches: @branches@
permissions:
  contents: read
env:
  DOCS: @folder@
jobs:
  # This is the job to require. It has no condition, since a job that is skipped counts as passed.
  check:
    runs-on: ubuntu-latest
    permissions:
      actions: read
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # The check needs the base.
          lfs: true
          submodules: recursive
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Check
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          if [ "$GITHUB_EVENT_NAME" = push ]; then
            # All since the last run that passed is judged, or this push would publish an edit that failed before it.
            INLAY_LAST_PASSED=$(gh run list --workflow inlay.yml --branch "$GITHUB_REF_NAME" --event push \
              --status success --limit 1 --json headSha --jq '.[].headSha')
            : "${INLAY_LAST_PASSED:=$(git log -1 --first-parent --diff-filter=A --format=%H -- .github/workflows/inlay.yml)}"
            export INLAY_LAST_PASSED
          fi
          unset GH_TOKEN
          cd "./$DOCS"
          mvn -B inlay:check -Dinlay.format=markdown "-Dinlay.outputFile=$RUNNER_TEMP/reach.md"
      - name: Comment the reach
        if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.pull_request.number }}
          # The token of a pull request from a fork cannot write, so there the job's summary has the reach.
          CAN_WRITE: ${{ github.event.pull_request.head.repo.full_name == github.repository && github.actor != 'dependabot[bot]' }}
        run: |
          cd "$RUNNER_TEMP"
          [ -s reach.md ] || exit 0
          cat reach.md >> "$GITHUB_STEP_SUMMARY"
          [ "$CAN_WRITE" = true ] || exit 0
          issues="repos/$GITHUB_REPOSITORY/issues"
          mine='.[] | select(.user.login == "github-actions[bot]" and (.body | startswith("<!-- inlay check -->"))) | .id'
          id=$(gh api --paginate "$issues/$NUMBER/comments" --jq "$mine" | tail -n 1)
          if [ -n "$id" ]; then
            gh api --silent --method PATCH "$issues/comments/$id" --field body=@reach.md
          else
            gh api --silent --method POST "$issues/$NUMBER/comments" --field body=@reach.md
          fi
  site:
    if: github.event_name == 'push' && github.ref_name == github.event.repository.default_branch
    needs: check
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # For contexts that are built from a tag, and the dates of changes.
          lfs: true
          submodules: recursive
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      # Only this job has the last build, and only the default branch can write it.
      - uses: actions/cache@v5
        with:
          path: |
            ${{ runner.temp }}/site
            ${{ env.DOCS }}/target/inlay-cache
          key: inlay-site-${{ github.sha }}
          restore-keys: inlay-site-
      - name: Build
        run: |
          cd "./$DOCS"
          mvn -B inlay:build -Dinlay.public=true "-Dinlay.outputDirectory=$RUNNER_TEMP/site"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${{ runner.temp }}/site
  pages:
    needs: site
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
