package dev.fairdraw.kit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** A test that {@code mvn verify} alone leaves out, to stay quick. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@EnabledIfEnvironmentVariable(
    named = "FAIRDRAW_THOROUGH",
    matches = ".*",
    disabledReason = "runs under .ci/run")
public @interface LongRun {}
