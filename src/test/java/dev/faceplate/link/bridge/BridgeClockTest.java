package dev.faceplate.link.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BridgeClockTest {
    private static final long MS = 1_000_000;

    /** A tick is a microsecond. */
    private final BridgeClock clock = new BridgeClock(1000);

    @Test
    void keepsTheSpacingOfReportsThatUsbDeliversInOneBunch() {
        clock.follow(0, 100 * MS);

        clock.follow(1000, 116 * MS);
        long firstNs = clock.reportNs();
        clock.follow(11_000, 116 * MS);

        assertThat(clock.reportNs() - firstNs).isBetween(10 * MS, 10 * MS + MS / 10);
    }

    @Test
    void placesAStampFromBeforeTheWrapOfItsSixteenBits() {
        clock.follow(0x30010, 500 * MS);

        assertThat(clock.stampNs(0xFFF0)).isEqualTo(500 * MS - 32_000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.995, 1.005})
    void followsADriftingResonatorPastTheWrapOfItsClock(double rate) {
        for (long hostNs = 0; hostNs < 5000_000 * MS; hostNs += 100 * MS) {
            clock.follow((int) (long) (hostNs * rate / 1000), hostNs);

            assertThat(hostNs - clock.reportNs()).isBetween(0L, MS);
        }
    }
}
