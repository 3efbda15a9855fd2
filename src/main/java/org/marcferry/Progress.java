package org.marcferry;

/** Hears how far a job has come, on the thread that runs it. */
public interface Progress {
    /** Called after each batch. The total is below 1 where it is not known, as for a pipe. */
    void update(long bytesRead, long totalBytes, long records);
}
