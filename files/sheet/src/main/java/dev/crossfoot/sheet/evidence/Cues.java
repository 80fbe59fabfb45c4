package dev.crossfoot.sheet.evidence;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The evidence about one line's role. */
public final class Cues {
  private static final List<Role> OTHER_ROLES =
      List.of(Role.CODE, Role.RATE, Role.SHARE, Role.QUANTITY);

  private Map<Weight, Double> bits = Map.of();

  /** Notes a cue. One that is noted twice counts once. */
  public void add(Weight cue) {
    add(cue, 1);
  }

  void add(Weight cue, double times) {
    if (bits.isEmpty()) {
      bits = new EnumMap<>(Weight.class);
    }
    bits.merge(cue, cue.bits * times, Math::max);
  }

  Cues copy() {
    Cues copy = new Cues();
    copy.bits = bits.isEmpty() ? bits : new EnumMap<>(bits);
    return copy;
  }

  void addIf(boolean holds, Weight cue) {
    if (holds) {
      add(cue);
    }
  }

  /** Whether any of these cues is noted. */
  public boolean has(Weight... cues) {
    return !bits.isEmpty() && Stream.of(cues).anyMatch(bits::containsKey);
  }

  /** By how many bits the line is rather of this role than amounts. */
  public double score(Role role) {
    double score = Weight.AMOUNT_FIRST.bits;
    for (Map.Entry<Weight, Double> cue : bits.entrySet()) {
      score += cue.getKey().bearsOn(role) ? cue.getValue() : 0;
    }
    return score;
  }

  /** The best role other than amounts. Of equal ones, the last. */
  public Role rival() {
    Role best = Role.CODE;
    for (Role role : OTHER_ROLES) {
      best = score(role) >= score(best) && strongest(role).isPresent() ? role : best;
    }
    return best;
  }

  /** The score of the rival. Above 0, the line on its own is no line of amounts. */
  public double score() {
    return bits.isEmpty() ? Weight.AMOUNT_FIRST.bits : score(rival());
  }

  private Optional<Weight> strongest(Role role) {
    return bits.entrySet().stream()
        .filter(cue -> cue.getKey().bearsOn(role) && !cue.getKey().reason.isEmpty())
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** The rival's strongest cue in words; empty if nothing speaks against amounts. */
  public Optional<String> reason() {
    return strongest(rival()).map(cue -> cue.reason);
  }

  @Override
  public String toString() {
    return bits.toString();
  }
}
