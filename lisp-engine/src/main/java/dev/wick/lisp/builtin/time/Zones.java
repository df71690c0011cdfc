package dev.wick.lisp.builtin.time;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds time zones, and keeps an interpreter's local one. */
@Service
public final class Zones {
  private static final int HOUR = 3600;

  /** The TZ syntax has room for offsets of up to 24:59:59. */
  private static final int MOST_HOURS = 24;

  private static final String SYSTEM_ZONE = "/etc/localtime";

  private final Environment environment;
  private final Map<String, Zone> known = new HashMap<>();
  private @Nullable Zone local;

  public Zones(Environment environment) {
    this.environment = environment;
  }

  /** Makes {@code specification} the local zone. Nil stands for the system's. */
  void setLocal(Object specification) {
    local = specification == NIL ? named(SYSTEM_ZONE) : resolve(specification);
  }

  Zone resolve(Object specification) {
    if (specification == NIL) {
      return local != null ? local : named(environment.variables().getOrDefault("TZ", SYSTEM_ZONE));
    }
    if (specification == T || Equality.eq(specification, 0L)) {
      return new Offset(0, false, "GMT");
    }
    if (Symbol.is(specification, "wall")) {
      return named(SYSTEM_ZONE);
    }
    if (specification instanceof LispString rule) {
      return named(rule.toString());
    }
    if (specification instanceof Long seconds) {
      return fixed(seconds, numericName(seconds));
    }
    if (specification instanceof Cons pair
        && pair.car instanceof Long seconds
        && pair.cdr instanceof Cons rest) {
      return fixed(seconds, Conversions.toText(rest.car));
    }
    throw new LispError("error", "Invalid time zone specification", specification);
  }

  private static Offset fixed(long seconds, String name) {
    long size = Math.abs(seconds);
    long bounded = Math.min(size / HOUR, MOST_HOURS) * HOUR + size % HOUR;
    return new Offset((int) (Long.signum(seconds) * bounded), false, name);
  }

  /** Returns a name such as +01, -0330 or +010101. */
  static String numericName(long seconds) {
    long size = Math.abs(seconds);
    return (seconds < 0 ? "-" : "+")
        + twoDigits(size / HOUR)
        + (size % HOUR == 0 ? "" : twoDigits(size / 60 % 60))
        + (size % 60 == 0 ? "" : twoDigits(size % 60));
  }

  static String twoDigits(long value) {
    return (value < 10 ? "0" : "") + value;
  }

  /** Returns the zone for a value of TZ: a file of the system's zone database, or else a rule. */
  private Zone named(String setting) {
    Zone zone = known.get(setting);
    if (zone == null) {
      String name = setting.startsWith(":") ? setting.substring(1) : setting;
      Zone stored = stored(name);
      zone = stored != null ? stored : PosixZone.parse(name.equals(SYSTEM_ZONE) ? "" : name);
      known.put(setting, zone);
    }
    return zone;
  }

  private @Nullable Zone stored(String name) {
    String database = environment.variables().getOrDefault("TZDIR", "/usr/share/zoneinfo");
    try {
      return ZoneFile.read(environment.directory().resolve(database).resolve(name));
    } catch (InvalidPathException notAFileName) {
      return null;
    }
  }
}
