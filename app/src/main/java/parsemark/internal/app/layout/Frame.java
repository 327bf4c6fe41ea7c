package parsemark.internal.app.layout;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.web.FormStamp;

/**
 * What the layout shows around a page's content.
 *
 * @param person who is signed in, if anyone
 * @param stamp what the page's forms send back
 * @param crumbs the pages above this one, outermost first
 * @param tabs the pages beside this one
 */
public record Frame(
    String title,
    @Nullable Person person,
    FormStamp stamp,
    List<Link> crumbs,
    List<Link> tabs,
    List<Notice> notices) {

  /** Someone who is signed in. */
  public record Person(String name, boolean admin) {}

  /** An entry of a navigation list. */
  public record Link(String label, String href, boolean current) {}

  public static Frame of(String title) {
    return new Frame(title, null, FormStamp.NONE, List.of(), List.of(), List.of());
  }

  public Frame signedIn(String name, boolean admin) {
    return new Frame(title, new Person(name, admin), stamp, crumbs, tabs, notices);
  }

  public Frame stamped(FormStamp with) {
    return new Frame(title, person, with, crumbs, tabs, notices);
  }

  public Frame crumb(String label, String href) {
    return new Frame(
        title, person, stamp, plus(crumbs, new Link(label, href, false)), tabs, notices);
  }

  public Frame tab(String label, String href, boolean current) {
    return new Frame(
        title, person, stamp, crumbs, plus(tabs, new Link(label, href, current)), notices);
  }

  public Frame notice(Notice notice) {
    return new Frame(title, person, stamp, crumbs, tabs, plus(notices, notice));
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
