package org.sojourn.starter;

import static org.sojourn.text.Message.say;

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
import org.sojourn.text.Text;

/**
 * The tables in the files that a user named.
 *
 * @param passedOver a sentence for each sheet that holds no table
 */
record UserFiles(List<TableOutline> tables, List<Text> passedOver) {
    static UserFiles read(List<Path> files, Path folder) throws IOException {
        UserFiles found = new UserFiles(new ArrayList<>(), new ArrayList<>());
        List<Text> problems = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        Path base = real(folder.toAbsolutePath());
        for (Path file : files) {
            try {
                if (!Files.isRegularFile(file)) {
                    problems.add(
                            Files.isDirectory(file) ? say("starter.isFolder", file) : say("starter.noSuchFile", file));
                } else if (seen.add(file.toRealPath())) {
                    found.add(file, written(file, base));
                }
            } catch (IOException e) {
                problems.add(say("starter.unreadable", file, String.valueOf(e.getMessage())));
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(
                    problems.stream().map(Text::toString).toList());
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
                passedOver.add(say("starter.sheetNotUsed", place.shown(), String.valueOf(e.getMessage())));
            }
        }
        if (failure != null && tables.size() == before) {
            throw failure;
        }
    }

    private static TableOutline outline(TablePlace place) throws IOException {
        TableSurvey table = TableSurvey.read(List.of(place));
        if (table.sample().isEmpty()) {
            throw new IOException(say("starter.noRows").toString());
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
