@import parsemark.internal.app.gradebook.Insights
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@param StaffView staffView
@param Insights insights
@param Boolean first
@param Boolean variants
!{double students = insights.students();}
@template.teaching.page(staffView = staffView, content = @`
  @if(insights.students() == 0)
    <p class="empty">Insights appear with the first submission.</p>
  @else
    <div class="cluster spread">
      <p class="muted">From each student's ${first ? "first attempt" : "attempt that counts"}, before late penalties and overrides. Nobody is named.</p>
      <a class="button small" href="?attempt=${first ? "counting" : "first"}">Show ${first ? "the attempts that count" : "first attempts"}</a>
    </div>
    <section class="card stack">
      <h2>Scores</h2>
      <dl class="stats">
        <div><dt>Students</dt><dd>${insights.students()}</dd></div>
        <div><dt>Mean</dt><dd>${Display.percent(insights.meanScore())}</dd></div>
        <div><dt>Median</dt><dd>${Display.percent(insights.medianScore())}</dd></div>
      </dl>
      @template.teaching.histogram(counts = insights.distribution())
    </section>
    <section class="card stack">
      <h2>Misconceptions</h2>
      @if(insights.misconceptions().isEmpty())
        <p class="muted">No known faulty method explains an error in these answers.</p>
      @else
        <ol class="slips">
          @for(Insights.Prevalence common : insights.misconceptions())
            <li class="stack">
              <div class="bar-row">
                <h3>@template.layout.words(message = common.misconception().title())</h3>
                @template.teaching.bar(share = common.students() / students, series = "series-2")
                <span>${Display.count(common.students(), "student")}</span>
              </div>
              @if(common.example().isPresent())
                !{Insights.Example example = common.example().get();}
                <blockquote>
                  @if(!example.written().isEmpty())
                    <code>${example.written()}</code>
                  @endif
                  @template.layout.words(message = example.message())
                </blockquote>
              @endif
            </li>
          @endfor
        </ol>
      @endif
    </section>
    <section class="card stack">
      <h2>Mean score by task</h2>
      @for(Insights.TaskInsight task : insights.tasks())
        <div class="bar-row">
          <span><strong>${task.id()}</strong> <span class="muted small">${task.fullMarks()} with full marks</span></span>
          @template.teaching.bar(share = task.meanScore())
          <span>${Display.percent(task.meanScore())}</span>
        </div>
      @endfor
    </section>
    @for(Insights.TaskInsight task : insights.tasks())
      @if(!task.hardest().isEmpty())
        <section class="card stack">
          <h2>Where errors started in “${task.id()}”</h2>
          @for(Insights.Place place : task.hardest())
            <div class="bar-row">
              <span>${place.isState() ? "The state after" : "Row"} <code>${place.name()}</code></span>
              @template.teaching.bar(share = place.students() / students, series = "series-3")
              <span>${Display.count(place.students(), "student")}</span>
            </div>
          @endfor
        </section>
      @endif
    @endfor
    @if(variants)
      <p class="muted">Each student has their own grammar, so only the rows of nonterminals are compared.</p>
    @endif
  @endif
`)
