package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A place in a Stata file from which to read on. Every length is checked against the file's size before it is used. */
final class StataBytes {
    private static final int BLOCK = 1 << 14;

    private final FileChannel channel;
    private final long size;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK).limit(0);
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private long blockStart;
    private long position;

    StataBytes(FileChannel channel) throws IOException {
        this.channel = channel;
        size = channel.size();
    }

    /** A second reader, which moves on its own. */
    StataBytes at(long place) throws IOException {
        StataBytes other = new StataBytes(channel);
        other.order = order;
        other.position = place;
        return other;
    }

    void order(ByteOrder order) {
        this.order = order;
    }

    ByteOrder order() {
        return order;
    }

    long position() {
        return position;
    }

    void moveTo(long place) {
        position = place;
    }

    long remaining() {
        return size - position;
    }

    void require(long length) throws IOException {
        if (length < 0 || length > remaining()) {
            throw damaged();
        }
    }

    void skip(long length) throws IOException {
        require(length);
        position += length;
    }

    byte[] take(int length) throws IOException {
        require(length);
        byte[] bytes = new byte[length];
        fill(bytes);
        return bytes;
    }

    void fill(byte[] bytes) throws IOException {
        for (int done = 0; done < bytes.length; ) {
            if (position < blockStart || position >= blockStart + block.limit()) {
                blockStart = position;
                if (channel.read(block.clear(), position) <= 0) {
                    throw damaged();
                }
                block.flip();
            }
            int from = (int) (position - blockStart);
            int count = Math.min(bytes.length - done, block.limit() - from);
            block.get(from, bytes, done, count);
            done += count;
            position += count;
        }
    }

    long unsigned(int length) throws IOException {
        return unsigned(take(length), 0, length);
    }

    long unsigned(byte[] bytes, int from, int length) {
        long value = 0;
        for (int at = 0; at < length; at++) {
            value = value << Byte.SIZE | (bytes[from + (order == ByteOrder.BIG_ENDIAN ? at : length - 1 - at)] & 0xff);
        }
        return value;
    }

    /** Passes the tag if it comes next. */
    boolean passes(String tag) throws IOException {
        long before = position;
        if (tag.length() <= remaining() && Arrays.equals(take(tag.length()), tag.getBytes(StandardCharsets.US_ASCII))) {
            return true;
        }
        position = before;
        return false;
    }

    void expect(String tag) throws IOException {
        if (!passes(tag)) {
            throw damaged();
        }
    }

    IOException damaged() {
        return new BadFile(say("table.stata.damaged", position));
    }
}
