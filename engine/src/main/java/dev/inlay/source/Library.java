package dev.inlay.source;

/**
 * Shared topics from another doc repo, found among the sources under {@link #FOLDER}.
 *
 * @param scope the key scope that its keys are addressed under
 * @param map the path of the map that defines its keys
 */
public record Library(String scope, String map) {
    /** Each library's files stand in a folder of its scope's name inside this one, which is on no disk. */
    public static final String FOLDER = "_libraries/";
}
