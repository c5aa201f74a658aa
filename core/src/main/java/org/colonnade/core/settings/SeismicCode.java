package org.colonnade.core.settings;

/** The seismic codes that go with TS 500, for frames of high ductility. */
public enum SeismicCode {
    NONE(""),
    TEC2007("TEC 2007"),
    TBDY2018("TBDY 2018");

    private final String title;

    SeismicCode(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
