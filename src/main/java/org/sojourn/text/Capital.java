package org.sojourn.text;

record Capital(Text inner) implements Text {
    @Override
    public String in(Wording wording) {
        String text = inner.in(wording);
        boolean plainStart = !text.isEmpty() && (text.length() == 1 || !Character.isUpperCase(text.charAt(1)));
        return plainStart ? Character.toTitleCase(text.charAt(0)) + text.substring(1) : text;
    }

    @Override
    public String toString() {
        return in(Wording.PLAIN);
    }
}
