package example.plugin;

import iga.api.check.Contracts;
import iga.api.spi.Parameters;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ContractTest {
    @Test
    void theRuleKeepsItsContract() {
        Contracts.verify(new ClenshawCurtisRule());
        Contracts.verify(new ClenshawCurtisRule(), Parameters.of(Map.of("points", "8")));
    }

    @Test
    void thePenaltyKeepsItsContract() {
        Contracts.verify(new StaggeredPenalty());
    }
}
