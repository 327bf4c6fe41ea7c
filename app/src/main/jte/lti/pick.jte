@import parsemark.internal.app.layout.Display
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.web.Call call
@param parsemark.internal.app.lti.Picker.Offer offer
!{String type = offer.several() ? "checkbox" : "radio";}
!{boolean creating = call.form("do").equals("create");}
@template.layout.page(frame = frame, lead = offer.several() ? "Each becomes an activity with a column in the gradebook." : "It becomes an activity with a column in the gradebook.", content = @`
  <div class="columns">
    <form method="post" action="${offer.action()}" class="card stack">
      @template.layout.csrf(frame = frame)
      <fieldset>
        <legend>In this course</legend>
        @for(var exercise : offer.exercises())
          <label class="check"><input type="${type}" name="exercise" value="${exercise.slug()}" checked="${call.query("exercise").orElse("").equals(exercise.slug())}"> <span>${exercise.title()} <span class="muted small nowrap">${Display.count(exercise.maxPoints(), "point")}</span></span></label>
        @else
          <p class="muted">None yet. Take one from the library, or write your own.</p>
        @endfor
      </fieldset>
      <details>
        <summary>From the library</summary>
        @for(var entry : offer.library())
          <label class="check"><input type="${type}" name="exercise" value="${entry.slug()}"> <span>${entry.document().title()} <span class="muted small nowrap">${entry.level().title()}</span></span></label>
        @endfor
      </details>
      <p class="hint">An exercise with no deadline and no limit on attempts is practice, and students can see its solution. New ones and the library's start so: open the activity and choose Edit to change that.</p>
      <div class="actions">
        <button class="primary" name="do" value="link">Add to the LMS course</button>
        <button name="do" value="cancel">Cancel</button>
      </div>
    </form>
    <form method="post" action="${offer.action()}" class="card stack">
      <h2>Write a new one</h2>
      @template.layout.csrf(frame = frame)
      @template.accounts.field(label = "Title", name = "title", value = call.form("title"))
      <div class="field">
        <label for="grammar">Grammar</label>
        <textarea id="grammar" name="grammar" class="mono" rows="6" spellcheck="false" required>${call.form("grammar")}</textarea>
      </div>
      <fieldset>
        <legend>Tasks</legend>
        @for(var kind : offer.kinds())
          <label class="check"><input type="checkbox" name="kind" value="${kind.name()}" checked="${creating && call.http().formParams("kind").contains(kind.name())}"> @template.layout.words(message = kind.title())</label>
        @endfor
      </fieldset>
      <p class="hint">For deadlines, attempts, conventions and the other kinds of task, open the activity afterwards and choose Edit.</p>
      <div class="actions"><button name="do" value="create">Create the exercise</button></div>
    </form>
  </div>
`)
