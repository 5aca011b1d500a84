package dev.inlay.git;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a CI server says about the run, in its variables. Outside CI, every answer is empty. */
record CiRun(Map<String, String> environment) {
    /** The variables in which CI servers name a pull request's target branch. */
    private static final List<String> TARGET_BRANCH = List.of(
            "GITHUB_BASE_REF",
            "CI_MERGE_REQUEST_TARGET_BRANCH_NAME",
            "CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME",
            "SYSTEM_PULLREQUEST_TARGETBRANCH",
            "BITBUCKET_PR_DESTINATION_BRANCH",
            "CHANGE_TARGET");

    boolean isRunning() {
        return targetBranch().isPresent()
                || Stream.of("CI", "GITHUB_ACTIONS", "GITLAB_CI", "TF_BUILD", "JENKINS_URL", "TEAMCITY_VERSION")
                        .anyMatch(name -> variable(name).isPresent());
    }

    /** The branch that a pull request is for. */
    Optional<String> targetBranch() {
        return TARGET_BRANCH.stream()
                .flatMap(name -> variable(name).stream())
                .map(name -> name.replaceFirst("^refs/heads/", ""))
                .findFirst();
    }

    /** Whether GitLab runs a merge request whose source is another project. */
    boolean isFromFork() {
        return variable("CI_MERGE_REQUEST_SOURCE_PROJECT_ID").isPresent()
                && !variable("CI_MERGE_REQUEST_SOURCE_PROJECT_ID").equals(variable("CI_MERGE_REQUEST_PROJECT_ID"));
    }

    /** Whether the server made a commit itself, to try a pull request's merge. */
    boolean hasMerged(String commit) {
        return (variable("GITHUB_REF").orElse("").matches("refs/pull/\\d+/merge")
                        && variable("GITHUB_SHA").orElse("").equals(commit)
                        && !event("pull_request", "head", "sha").orElse("").equals(commit))
                || variable("CI_MERGE_REQUEST_EVENT_TYPE").orElse("").matches("merged_result|merge_train");
    }

    /** Whether this is a server that would not name the commit before a push. */
    boolean saysNothingOfPushes() {
        return Stream.of("CI", "TF_BUILD", "JENKINS_URL", "TEAMCITY_VERSION")
                        .flatMap(name -> variable(name).stream())
                        .anyMatch(value -> !value.matches("(?i)false|0"))
                && Stream.of("GITHUB_EVENT_NAME", "CI_COMMIT_BEFORE_SHA", "GIT_PREVIOUS_SUCCESSFUL_COMMIT")
                        .allMatch(name -> variable(name).isEmpty());
    }

    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }

    /** A value from the event that started a GitHub workflow. */
    Optional<String> event(String... path) {
        Optional<String> file = variable("GITHUB_EVENT_PATH");
        if (file.isEmpty()) {
            return Optional.empty();
        }
        try {
            JsonElement value = JsonParser.parseString(Files.readString(Path.of(file.get())));
            for (String name : path) {
                value = value != null && value.isJsonObject()
                        ? value.getAsJsonObject().get(name)
                        : null;
            }
            return value != null && value.isJsonPrimitive() ? Optional.of(value.getAsString()) : Optional.empty();
        } catch (IOException | JsonParseException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
