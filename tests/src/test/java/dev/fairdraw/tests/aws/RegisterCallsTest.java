package dev.fairdraw.tests.aws;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.tlog.Tiles;
import dev.fairdraw.kit.Register;
import dev.fairdraw.kit.Service;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The calls that the docs price. */
class RegisterCallsTest {
  @AutoClose private final Service api = Service.On.AWS.start();

  private String callsOf(ObjectNode request) {
    api.commitProxy.calls.clear();
    api.create(request).expect(201);
    return String.join(" ", api.commitProxy.calls);
  }

  @Test
  void onlyARegisteredGameTouchesTheRegister() {
    api.create(Register.raffle("first", "")).expect(201);
    assertThat(callsOf(Register.raffle("plain", "").without("register")))
        .isEqualTo("GetItem GenerateDataKey Sign PutItem");
    assertThat(callsOf(Register.raffle("second", "")))
        .isEqualTo(
            "GetItem BatchGetItem BatchGetItem GenerateDataKey Sign Sign PutItem BatchGetItem"
                + " BatchGetItem PutItem UpdateItem");
    api.redeploy();
    assertThat(callsOf(Register.raffle("third", ""))).containsOnlyOnce("Decrypt");
  }

  @Test
  void theTilesOfAHeadThatWasJustReadCostNoRead() {
    api.create(Register.raffle("first", "")).expect(201);
    var register = new Register(api);
    Tiles tiles = register.tiles();
    api.verifyProxy.calls.clear();
    assertThat(tiles.bundle(0)).hasSize(1);
    assertThat(api.verifyProxy.calls).isEmpty();
  }
}
