# Checks each merge request, shows its findings there, and publishes the default branch. It needs no token.
.inlay:
  image: maven:3.9-eclipse-temurin-17
  inherit:
    default: [tags]
  variables:
    DOCS: @folder@
    GIT_DEPTH: "0" # The check needs the base.
    GIT_SUBMODULE_STRATEGY: recursive

inlay-check:
  extends: .inlay
  stage: @checkStage@
  needs: []
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - |
      if [ -z "$CI_MERGE_REQUEST_IID" ]; then
        # All since the last deployment is judged, or this push would publish an edit that failed before it.
        deployed=$(git ls-remote origin 'refs/environments/inlay-docs/deployments/*')
        INLAY_LAST_PASSED=$(printf '%s\n' "$deployed" | sort -t / -k 5,5n | tail -n 1 | cut -f 1)
        : "${INLAY_LAST_PASSED:=$(git log -1 --first-parent --diff-filter=A --format=%H -- @file@)}"
        export INLAY_LAST_PASSED
      fi
      cd "./$DOCS"
      # The run after this one gives the verdict.
      mvn -B -q inlay:check -Dinlay.format=gitlab "-Dinlay.outputFile=$CI_PROJECT_DIR/inlay-findings.json" >/dev/null || true
      mvn -B inlay:check -Dinlay.format=markdown "-Dinlay.outputFile=$CI_PROJECT_DIR/reach.md"
  artifacts:
    when: always
    expose_as: Reach
    paths: [reach.md]
    reports:
      codequality: inlay-findings.json

@pagesJob@:
  extends: .inlay
  stage: @pagesStage@
  needs: [inlay-check]
  environment: inlay-docs@pagesKey@
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - |
      cd "./$DOCS"
      mvn -B inlay:build -Dinlay.public=true "-Dinlay.outputDirectory=$CI_PROJECT_DIR/public"
  # Only this job has the last build. GitLab keeps the caches of protected branches apart from all others.
  cache:
    key: inlay-site
    paths: [public, $DOCS/target/inlay-cache]
  artifacts:
    paths: [public]
