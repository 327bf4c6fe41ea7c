@import java.util.*
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.grading.RegradeStore
@import parsemark.internal.db.catalog.StoredExercise
@param StaffView staffView
@param StoredExercise exercise
@param RegradeBacklog backlog
@param Boolean variants
@param Integer penalties
@param Optional<RegradeStore.Job> job
!{String base = staffView.manage(exercise) + "/regrade";}
!{RegradeStore.Progress progress = job.map(RegradeStore.Job::progress).orElse(null);}
@template.teaching.page(staffView = staffView, content = @`
  @if(progress != null && !progress.finished())
    <section class="card stack">
      <h2 id="progress">Regrading</h2>
      <progress aria-labelledby="progress" value="${progress.done()}" max="${Math.max(1, job.get().total())}"></progress>
      <p role="status">${progress.done()} of ${Display.count(Math.max(progress.done(), job.get().total()), "submission")} done. It goes on if you leave this page.</p>
    </section>
  @else
    @if(progress != null)
      <p class="notice ${progress.kept() == 0 ? "success" : "warning"}" role="status">
        Regraded against revision ${job.get().revision()} by ${job.get().startedBy()} on ${staffView.time(progress.updatedAt())}: ${Display.count(progress.changed(), "score")} of ${progress.done()} changed.
        @if(progress.kept() > 0)
          ${Display.count(progress.kept(), "submission")} could not be marked and kept the old mark; the preview lists which.
        @endif
      </p>
    @endif
    <section class="card stack">
      <h2>Mark the submissions again</h2>
      <dl class="stats">
        <div><dt>Newest revision</dt><dd>${exercise.revision()}</dd></div>
        <div><dt>Submissions</dt><dd>${backlog.submissions()}</dd></div>
        <div><dt>Marked on an earlier revision</dt><dd>${backlog.outdated()}</dd></div>
      </dl>
      <p>Neither an edit of the exercise nor an upgrade of Parsemark marks earlier work again; a regrade does. Late penalties and overrides stay, and each earlier mark is kept in the student's history.</p>
      @if(backlog.submissions() > 0)
        <a class="button primary" href="${base}/preview">Preview the regrade</a>
      @endif
    </section>
    @if(penalties > 0)
      @template.teaching.form(staffView = staffView, action = base + "/penalties", content = @`
        <h2>Late penalties</h2>
        <p>The late penalty of ${Display.count(penalties, "submission")} is higher than the present due time and rate give. You can lower it to that. No penalty is raised, and each change goes into the student's history.</p>
        <input type="hidden" name="revision" value="${exercise.revision()}">
        <button>Lower the penalties</button>
      `)
    @endif
    @if(variants)
      @template.teaching.form(staffView = staffView, action = base + "/redraw", content = @`
        <h2>Students' own grammars</h2>
        <p>Each student keeps the grammar that they have seen, even when you edit yours. A regrade marks the newest tasks and points on that grammar.</p>
        @if(backlog.oldVariants() > 0)
          <p>${Display.count(backlog.oldVariants(), "grammar")} came from an earlier revision. You can give those students new ones, made from the newest. Work handed in stays on its own grammar and keeps its mark and its attempt; drafts will no longer fit.</p>
          <input type="hidden" name="revision" value="${exercise.revision()}">
          <label class="check"><input type="checkbox" required> I will tell the class that their grammars change</label>
          <button class="danger">Give them new grammars</button>
        @endif
      `)
    @endif
  @endif
`)
