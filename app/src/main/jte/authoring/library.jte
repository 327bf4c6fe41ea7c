@import java.util.*
@import java.util.stream.Collectors
@import parsemark.internal.app.workspace.*
@import parsemark.internal.exercises.library.Library
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.db.courses.Course course
@param Set<String> taken
!{Map<String, List<Library.Entry>> topics = Library.all().stream().collect(Collectors.groupingBy(Library.Entry::topic, LinkedHashMap::new, Collectors.toList()));}
@template.layout.page(frame = frame, lead = "Add an exercise as it is, and students can practise on it at once. Adapt it first to give it a deadline or change its tasks.", styles = List.of("exercises.css"), content = @`
  @for(var topic : topics.entrySet())
    <section>
      <h2>${topic.getKey()}</h2>
      <ul class="exercises">
        @for(Library.Entry entry : topic.getValue())
          !{String title = entry.document().title();}
          <li id="${entry.slug()}">
            <div>
              <span>${title}</span>
              <p class="hint">${CoursePage.contents(entry.document())}</p>
            </div>
            <div><span class="badge">${entry.level().title()}</span></div>
            <form class="standing" method="post" action="/courses/${course.slug()}/library">
              @template.layout.csrf(frame = frame)
              <a class="button small quiet" href="/courses/${course.slug()}/new?from=${entry.slug()}" aria-label="Adapt ${title}">Adapt</a>
              @if(taken.contains(entry.slug()))
                <a class="button small quiet" href="${PersonalSheet.address(course, entry.slug())}">✓ In the course</a>
              @else
                <button class="small" name="entry" value="${entry.slug()}" aria-label="Add to the course: ${title}">Add to the course</button>
              @endif
            </form>
          </li>
        @endfor
      </ul>
    </section>
  @endfor
`)
