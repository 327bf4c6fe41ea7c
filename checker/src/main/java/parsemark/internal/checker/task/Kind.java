package parsemark.internal.checker.task;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;

/**
 * A kind of task, with all that the rest of the product knows of it. The exercise file, the
 * instructor's form, the API's description, variants and insights are driven by this.
 */
public final class Kind {
  /** What sets a kind apart from the usual. */
  public enum Trait {
    /** It asks for a design, which can be made from a description with the subject hidden. */
    DESIGN,
    /** Even a short answer may take long to mark. */
    COSTLY,
    /** It asks which symbols a grammar has, so nothing else on its sheet may list them. */
    ASKS_FOR_SYMBOLS
  }

  private final String name;
  private final Topic topic;
  private final String texts;
  private final Map<Subject.Type<?>, BiFunction<Subject, Options, Task<?>>> setters;
  private final List<Option<?>> options;
  private final Set<Work<?>> needs;
  private final Set<Work<?>> gives;
  private final Rows rows;
  private final Set<Trait> traits;
  private final @Nullable BiFunction<Subject, Options, Redraw> redraw;
  private final BiFunction<Subject, Options, List<Options>> standIns;

  private Kind(Builder builder) {
    name = builder.name;
    topic = builder.topic;
    texts = builder.texts;
    setters = new LinkedHashMap<>(builder.setters);
    options = List.copyOf(builder.options);
    needs =
        builder.needs.stream().flatMap(Work::withSources).collect(Collectors.toUnmodifiableSet());
    gives = builder.gives;
    rows = builder.rows;
    traits = builder.traits;
    redraw = builder.redraw;
    standIns = builder.standIns;
  }

  /**
   * Begins to describe a kind.
   *
   * @param texts the bundle that holds {@code <name>.title} and {@code <name>.example}
   */
  public static Builder named(String name, Topic topic, String texts) {
    return new Builder(name, topic, texts);
  }

  public String name() {
    return name;
  }

  public Topic topic() {
    return topic;
  }

  /** A heading such as "FOLLOW sets". */
  public Message title() {
    return Message.of(texts + "." + name + ".title");
  }

  /** A few lines of plain notation on made-up symbols, to show how to write an answer. */
  public Message example() {
    return Message.of(texts + "." + name + ".example");
  }

  /** What it can be set on. */
  public List<Subject.Type<?>> subjects() {
    return List.copyOf(setters.keySet());
  }

  public List<Option<?>> options() {
    return options;
  }

  public List<String> optionNames() {
    return options.stream().map(Option::name).toList();
  }

  /** The names of the options that have the trait. */
  public List<String> optionNames(Option.Trait trait) {
    return options.stream().filter(option -> option.is(trait)).map(Option::name).toList();
  }

  /** The work of other tasks that it builds upon, directly or through what that is derived from. */
  public Set<Work<?>> needs() {
    return needs;
  }

  /** The work that it may hand on. */
  public Set<Work<?>> gives() {
    return gives;
  }

  /** Whether its answer is a subject, so that other tasks can be based on it. */
  public boolean givesSubject() {
    return gives.contains(Work.SUBJECT);
  }

  public Rows rows() {
    return rows;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /**
   * Sets a task of this kind.
   *
   * @throws SetupException when the subject or the options do not allow it
   */
  public Task<?> set(Subject subject, Options given) {
    List<String> known = optionNames();
    for (String option : given.values().keySet()) {
      if (!known.contains(option)) {
        throw new SetupException(
            "Unknown option '%s'. The options of '%s' are: %s."
                .formatted(option, name, known.isEmpty() ? "none" : String.join(", ", known)));
      }
    }
    return setters.entrySet().stream()
        .filter(setter -> subject.find(setter.getKey()).isPresent())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseGet(setters.values().iterator()::next)
        .apply(subject, given);
  }

  /** How a task's options carry over to a variant; nothing if they do so unchanged. */
  public Optional<Redraw> redraw(Subject original, Options given) {
    return Optional.ofNullable(redraw).map(prepare -> prepare.apply(original, given));
  }

  /**
   * Options to try in turn where a task's own do not fit a student's subject. They serve to read
   * the answer, never to mark it.
   */
  public List<Options> standIns(Subject own, Options given) {
    return standIns.apply(own, given);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Describes a kind. All but {@link #on} is optional. */
  public static final class Builder {
    private final String name;
    private final Topic topic;
    private final String texts;
    private final Map<Subject.Type<?>, BiFunction<Subject, Options, Task<?>>> setters =
        new LinkedHashMap<>();
    private final List<Option<?>> options = new ArrayList<>();
    private final List<Work<?>> needs = new ArrayList<>();
    private Set<Work<?>> gives = Set.of();
    private Rows rows = Rows.OF_SUBJECT;
    private Set<Trait> traits = Set.of();
    private @Nullable BiFunction<Subject, Options, Redraw> redraw;
    private BiFunction<Subject, Options, List<Options>> standIns = (own, given) -> List.of();

    private Builder(String name, Topic topic, String texts) {
      this.name = name;
      this.topic = topic;
      this.texts = texts;
    }

    /** Says how a task is set on a type of subject. Of several, the first that is there is used. */
    public <S> Builder on(Subject.Type<S> type, BiFunction<S, Options, Task<?>> task) {
      setters.put(type, (subject, given) -> task.apply(subject.get(type), given));
      return this;
    }

    public Builder options(Option<?>... all) {
      options.addAll(List.of(all));
      return this;
    }

    public Builder needs(Work<?>... all) {
      needs.addAll(List.of(all));
      return this;
    }

    public Builder gives(Work<?>... all) {
      gives = Set.of(all);
      return this;
    }

    public Builder rows(Rows what) {
      rows = what;
      return this;
    }

    public Builder traits(Trait... all) {
      traits = Set.of(all);
      return this;
    }

    /** Needed with any option that is {@link Option.Trait#REDRAWN}. */
    public Builder redrawnBy(BiFunction<Subject, Options, Redraw> prepare) {
      redraw = prepare;
      return this;
    }

    /** See {@link Kind#standIns}. */
    public Builder standIns(BiFunction<Subject, Options, List<Options>> others) {
      standIns = others;
      return this;
    }

    public Kind build() {
      if (setters.isEmpty()) {
        throw new IllegalStateException(name + " is set on nothing");
      }
      if (options.stream().anyMatch(option -> option.is(Option.Trait.REDRAWN))
          != (redraw != null)) {
        throw new IllegalStateException(name + " must have both redrawn options and a redraw");
      }
      return new Kind(this);
    }
  }
}
