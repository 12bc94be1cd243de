package org.sojourn.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.Properties;

/** Writes UTF-8, except to a Windows console, which shows only its own code page. */
final class ConsoleText extends PrintWriter {
    private static final Map<Character, String> PLAINER = Map.of(
            '–', "-", '−', "-", '—', "-", '‘', "'", '’', "'", '“', "\"", '”', "\"", '≥', ">=", '≤', "<=", 'œ', "oe");

    private final CharsetEncoder encoder;

    ConsoleText(OutputStream stream, Charset charset) {
        super(stream, true, charset);
        encoder = charset.newEncoder();
    }

    /**
     * Java 17 names a stream's code page only if it is a console. Later ones always name one, and the system's own
     * unless it is a console.
     *
     * @param stream stdout or stderr
     */
    static Charset charsetOf(String stream, Properties system) {
        String named = system.getProperty(stream + ".encoding", "");
        String console = system.getProperty(
                "sun." + stream + ".encoding", named.equals(system.getProperty("native.encoding")) ? "" : named);
        return system.getProperty("os.name", "").startsWith("Windows")
                        && !console.isEmpty()
                        && Charset.isSupported(console)
                ? Charset.forName(console)
                : StandardCharsets.UTF_8;
    }

    @Override
    public void write(String text, int from, int length) {
        StringBuilder shown = new StringBuilder();
        for (int i = from; i < from + length; i++) {
            char letter = text.charAt(i);
            if (letter < 0x80 || Character.isSurrogate(letter) || encoder.canEncode(letter)) {
                shown.append(letter);
            } else {
                String parts = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD);
                shown.append(PLAINER.getOrDefault(letter, parts.replaceAll("\\p{M}", "")));
            }
        }
        super.write(shown.toString(), 0, shown.length());
    }
}
