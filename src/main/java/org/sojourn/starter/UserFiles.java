package org.sojourn.starter;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.sojourn.config.InvalidInputException;
import org.sojourn.input.table.Workbooks;

/**
 * The tables in the files that a user named.
 *
 * @param passedOver a sentence for each sheet that holds no table
 */
record UserFiles(List<TableOutline> tables, List<String> passedOver) {
    static UserFiles read(List<Path> files, Path folder) throws IOException {
        UserFiles found = new UserFiles(new ArrayList<>(), new ArrayList<>());
        List<String> problems = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        Path base = real(folder.toAbsolutePath());
        for (Path file : files) {
            try {
                if (!Files.isRegularFile(file)) {
                    problems.add(file
                            + (Files.isDirectory(file)
                                    ? ": is a folder. Name the files in it."
                                    : ": there is no such file."));
                } else if (seen.add(file.toRealPath())) {
                    found.add(file, written(file, base));
                }
            } catch (IOException e) {
                problems.add(file + ": cannot be read: " + e.getMessage() + ".");
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return found;
    }

    private void add(Path file, String written) throws IOException {
        List<String> sheets = Workbooks.sheets(file);
        if (sheets.size() <= 1) {
            tables.add(outline(new TablePlace(file, written, null)));
            return;
        }
        int before = tables.size();
        IOException failure = null;
        for (String sheet : sheets) {
            TablePlace place = new TablePlace(file, written, sheet);
            try {
                tables.add(outline(place));
            } catch (IOException e) {
                failure = e;
                passedOver.add(place.shown() + " is not used: " + e.getMessage() + ".");
            }
        }
        if (failure != null && tables.size() == before) {
            throw failure;
        }
    }

    private static TableOutline outline(TablePlace place) throws IOException {
        TableSurvey table = TableSurvey.read(List.of(place));
        if (table.sample().isEmpty()) {
            throw new IOException("it has no rows");
        }
        return new TableOutline(table);
    }

    /** With links followed, since ".." in a linked folder leads to the parent of its target. */
    private static Path real(Path path) throws IOException {
        Path parent = path.getParent();
        return Files.exists(path) || parent == null
                ? path.toRealPath()
                : real(parent).resolve(path.getFileName()).normalize();
    }

    private static String written(Path file, Path base) throws IOException {
        Path target =
                real(Objects.requireNonNull(file.toAbsolutePath().getParent())).resolve(file.getFileName());
        Path path = Objects.equals(target.getRoot(), base.getRoot()) ? base.relativize(target) : target;
        return path.toString().replace(File.separatorChar, '/');
    }
}
