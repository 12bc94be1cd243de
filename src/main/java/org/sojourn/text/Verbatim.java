package org.sojourn.text;

record Verbatim(String text) implements Text {
    @Override
    public String in(Wording wording) {
        return text;
    }

    @Override
    public String toString() {
        return text;
    }
}
