package org.sojourn.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One entry of the {@code data} section.
 *
 * @param file the path as the configuration gives it
 * @param path where that leads from the configuration's folder
 * @param where for some of the file's own columns, the values of the rows to keep
 * @param columns the file's name for each of our columns that it calls otherwise
 * @param codes for some of our columns, what the file's values stand for
 * @param whereNot for some of the file's own columns, the values of the rows to leave out
 * @param by the further columns by which a life table is divided
 */
public record DataSource(
        DataKind kind,
        String file,
        Path path,
        Map<String, Codes> where,
        Map<String, String> columns,
        Map<String, Codes> codes,
        Map<String, Codes> whereNot,
        FileForm form,
        List<String> by) {}
