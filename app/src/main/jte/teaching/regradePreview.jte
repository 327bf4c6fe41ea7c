@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.catalog.StoredExercise
@param StaffView staffView
@param StoredExercise exercise
@param RegradeBacklog backlog
@param Boolean zero
@param RegradePreview preview
!{String base = staffView.manage(exercise) + "/regrade";}
@template.teaching.page(staffView = staffView, lead = "Against revision " + exercise.revision() + ". Nothing has changed yet.", content = @`
  @if(!preview.complete())
    <p class="notice warning">Marking takes long here, so this preview covers the first ${preview.checked()} of ${backlog.submissions()} submissions. The regrade covers all.</p>
  @endif
  @template.teaching.form(staffView = staffView, action = base, content = @`
    <dl class="stats">
      <div><dt>Submissions checked</dt><dd>${preview.checked()}</dd></div>
      <div><dt>Marks that go up</dt><dd>${preview.moving(1)}</dd></div>
      <div><dt>Marks that go down</dt><dd>${preview.moving(-1)}</dd></div>
      <div><dt>Cannot be marked</dt><dd>${preview.troubled().size()}</dd></div>
    </dl>
    <input type="hidden" name="revision" value="${exercise.revision()}">
    <input type="hidden" name="unreadable" value="${zero ? "zero" : "keep"}">
    @if(backlog.warning().isPresent())
      <p class="notice warning">@template.layout.words(message = backlog.warning().get().message())</p>
      <label class="check"><input type="checkbox" name="other-grammar" required> Mark that work on the newest revision all the same</label>
    @endif
    <div class="actions"><button class="primary">Apply the regrade</button> <a class="button" href="${base}">Cancel</a></div>
  `)
  @if(!preview.troubled().isEmpty())
    <section class="stack">
      <h2>Answers that no longer fit</h2>
      @if(zero)
        <p>A task without a readable answer will score 0. <a href="${base}/preview">Let these submissions keep their marks instead</a></p>
      @else
        <p>These submissions keep their marks. You can override one, or <a href="${base}/preview?unreadable=zero">preview with 0 for each task without a readable answer</a>.</p>
      @endif
      @template.teaching.table(label = "Answers that no longer fit", content = @`
        <thead><tr><th scope="col">Student</th><th scope="col">Why</th><th scope="col" class="number">Score</th></tr></thead>
        <tbody>
          @for(RegradePreview.Attempt one : preview.troubled())
            <tr>
              <th scope="row" class="who"><a href="${staffView.marks(exercise, one.submission().student())}">${one.submission().student()}</a> <span class="muted small">Attempt ${one.submission().attempt()}</span></th>
              <td class="prose">${one.reason()}</td>
              <td class="number">${one.kept() ? "Keeps" : Display.percent(one.submission().score()) + " →"} ${Display.percent(one.after())}</td>
            </tr>
          @endfor
        </tbody>
      `)
    </section>
  @endif
  <section class="stack">
    <h2>Scores that change</h2>
    @if(preview.effects().isEmpty())
      <p class="empty">No score changes.</p>
    @else
      @template.teaching.table(label = "Scores that change", content = @`
        <caption>The largest loss comes first.</caption>
        <thead><tr><th scope="col">Student</th><th scope="col">Mark that counts</th><th scope="col">Attempts</th></tr></thead>
        <tbody>
          @for(RegradePreview.Effect effect : preview.effects())
            <tr>
              @template.teaching.who(student = effect.now().student(), href = staffView.marks(exercise, effect.now().student().externalId()))
              <td class="nowrap">
                @if(effect.changesMark())
                  ${Display.percent(effect.now().score())} → <strong>${Display.percent(effect.after())}</strong>
                  <span class="badge ${effect.after() > effect.now().score() ? "success" : "error"}">${effect.after() > effect.now().score() ? "Up" : "Down"}</span>
                @else
                  Stays ${Display.percent(effect.after())}
                  @if(effect.now().overridden())
                    <span class="badge info">Overridden</span>
                  @endif
                @endif
              </td>
              <td class="prose">
                @for(RegradePreview.Attempt one : effect.attempts())
                  <div>Attempt ${one.submission().attempt()}: ${Display.percent(one.submission().score())} → ${Display.percent(one.after())} <span class="muted small">(${String.join("; ", one.tasks())})</span></div>
                @endfor
              </td>
            </tr>
          @endfor
        </tbody>
      `)
    @endif
  </section>
`)
