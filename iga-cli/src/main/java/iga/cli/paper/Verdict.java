package iga.cli.paper;

/** How a printed value relates to the computed one. Each is reached by a computation, which its meaning states. */
enum Verdict {
    AGREES("agrees", "The computed value rounds to the printed digits."),
    ROUNDING(
            "rounding",
            "Two relative eigenvalue errors differ by less than 1e-12, which is what rounding does to a plainly"
                    + " assembled pencil. This program avoids that loss."),
    ROUNDED_TWICE(
            "rounded twice", "The computed value rounds to the printed digits if it is first rounded to one more."),
    FIRST_TERM(
            "first penalty term",
            "At degree 5 the paper defines two penalty terms. The printed value comes out when the computation is"
                    + " repeated with the first alone (deng-calo:terms=1)."),
    NORMALISATION(
            "normalisation",
            "This program scales a mode so that its square integrates to 1. The printed value comes out for the vector"
                    + " with uᵀMu = 1, which is far smaller where the penalty holds the mode."),
    MISPRINT("misprint", "The printed value is the computed one with two neighbouring digits swapped."),
    INHERITED(
            "from printed errors",
            "The printed rate is the slope of the printed errors, rounded or cut off, within what their three digits allow."
                    + " Each of those errors agrees or is explained."),
    UNEXPLAINED("unexplained", "None of the computations above gives the printed value.");

    final String label;
    final String meaning;

    Verdict(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }
}
