# Checks each merge request, comments its reach, and publishes the default branch.
# A job's own token cannot comment: put a project access token with the scope "api" in the masked
# variable INLAY_GITLAB_TOKEN. Without it, the reach is linked from the merge request as a file.
.inlay:
  image: maven:3.9-eclipse-temurin-17
  variables:
    DOCS: @folder@
    GIT_DEPTH: "0" # The check needs the base.

inlay-check:
  extends: .inlay
  stage: test
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - |
      cd "./$DOCS"
      mvn -B inlay:check -Dinlay.format=markdown "-Dinlay.outputFile=$CI_PROJECT_DIR/reach.md"
  after_script:
    - |
      if [ -s reach.md ] && [ -n "$CI_MERGE_REQUEST_IID" ] && [ -n "$INLAY_GITLAB_TOKEN" ]; then
        # The blank at the start of a line keeps GitLab from running it as a quick action.
        sed 's|^/| /|' reach.md | curl --fail --silent --show-error --output /dev/null \
          --header "PRIVATE-TOKEN: $INLAY_GITLAB_TOKEN" --data-urlencode body@- \
          "$CI_API_V4_URL/projects/$CI_MERGE_REQUEST_PROJECT_ID/merge_requests/$CI_MERGE_REQUEST_IID/notes"
      fi
  artifacts:
    when: always
    expose_as: Reach
    paths: [reach.md]

pages:
  extends: .inlay
  stage: deploy
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - |
      cd "./$DOCS"
      mvn -B inlay:build -Dinlay.public=true "-Dinlay.outputDirectory=$CI_PROJECT_DIR/public"
  artifacts:
    paths: [public]
