@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.app.accounts.Frames
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.web.Call call
@param parsemark.internal.app.accounts.Viewer viewer
@param java.util.List<parsemark.internal.db.courses.Course> others
@param boolean demo
@template.layout.page(frame = frame, content = @`
  <div class="stack loose">
    @if(viewer.memberships().isEmpty() && others.isEmpty())
      <p class="empty">${viewer.mayCreateCourses() ? say("accounts.home.none-created") : say("accounts.home.none-joined")}</p>
    @else
      <ul class="cards">
        @for(var in : viewer.memberships())
          <li class="card">
            <h2><a href="${in.role().isStaff() ? Frames.manage(in.course()) : "/courses/" + in.course().slug()}">${in.course().title()}</a></h2>
            <p class="cluster spread"><span class="muted small mono">${in.course().slug()}</span> @template.accounts.role(role = in.role())</p>
          </li>
        @endfor
        @for(var course : others)
          <li class="card">
            <h2><a href="${Frames.manage(course)}">${course.title()}</a></h2>
            <p class="cluster spread"><span class="muted small mono">${course.slug()}</span> <span class="badge">${say("accounts.home.as-administrator")}</span></p>
          </li>
        @endfor
      </ul>
    @endif
    @if(demo && viewer.memberships().stream().noneMatch(in -> in.course().practice()))
      <p><a href="/demo" rel="nofollow">${say("accounts.home.demo")}</a></p>
    @endif
    @if(viewer.mayCreateCourses())
      <form method="post" action="/courses" class="card stack">
        <h2>${say("accounts.home.create")}</h2>
        @template.layout.csrf(frame = frame)
        @template.accounts.courseFields(title = call.form("title"), slug = call.form("slug"), zone = call.form("zone"))
        <button class="primary">${say("accounts.home.create-it")}</button>
      </form>
    @endif
  </div>
`)
