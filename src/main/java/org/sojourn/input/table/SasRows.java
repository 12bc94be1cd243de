package org.sojourn.input.table;

import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.impl.SasFileReaderImpl;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A SAS data set. Its names count as line 1, and values with a date format give ISO dates. */
final class SasRows extends ListedRows {
    private final InputStream bytes;
    private final SasFileReader reader;

    private SasRows(Path path, @Nullable Charset encoding) throws IOException {
        bytes = new BufferedInputStream(Files.newInputStream(path));
        try {
            reader = encoding == null ? new SasFileReaderImpl(bytes) : new SasFileReaderImpl(bytes, encoding.name());
            SasFileProperties layout = reader.getSasFileProperties();
            if (reader.getColumns().isEmpty()
                    || Files.size(path) < layout.getHeaderLength() + layout.getPageCount() * layout.getPageLength()) {
                throw damaged(null);
            }
        } catch (IOException | RuntimeException e) {
            bytes.close();
            throw damaged(e);
        }
    }

    static RowSource open(Path path, @Nullable Charset encoding) throws IOException {
        SasRows rows = new SasRows(path, encoding);
        if (rows.reader.getSasFileProperties().getRowCount() > FileLimits.ROWS) {
            rows.close();
            throw FileLimits.exceeded("it has", FileLimits.ROWS, "rows");
        }
        return rows;
    }

    private static IOException damaged(@Nullable Exception cause) {
        return new IOException(
                "it is a SAS data set that is damaged or cut short. Copy it again, or export it as CSV", cause);
    }

    @Override
    public boolean next() throws IOException {
        if (line() > reader.getSasFileProperties().getRowCount()) {
            return false;
        }
        try {
            if (line() == 0) {
                set(
                        1,
                        reader.getColumns().stream()
                                .map(column -> trimmed(column.getName()))
                                .toList());
                return true;
            }
            Object[] values = reader.readNext();
            if (values == null) {
                throw damaged(null);
            }
            // A row marked as deleted has no values, and so counts as blank.
            set(line() + 1, Arrays.stream(values).map(SasRows::textOf).toList());
            return true;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private static String textOf(@Nullable Object value) {
        if (value instanceof Date date) {
            return LocalDate.ofInstant(date.toInstant(), ZoneOffset.UTC).toString();
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return text(BigDecimal.valueOf(number));
        }
        return trimmed(Objects.toString(value, ""));
    }

    @Override
    public String format() {
        return "SAS data set";
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
