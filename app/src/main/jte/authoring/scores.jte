@import java.util.List
@import java.util.Optional
@import parsemark.internal.app.layout.Display
@import parsemark.internal.exercises.SampleScores
@param List<SampleScores> scores
<details id="preview-scores" open>
  <summary>What typical answers would score</summary>
  <div class="stack">
    @template.teaching.table(label = "Points of typical answers", content = @`
      <thead><tr><th scope="col">Task</th><th scope="col" class="number">Blank</th><th scope="col" class="number">A copy</th><th scope="col" class="number">One slip</th><th scope="col" class="number">Right</th></tr></thead>
      <tbody>
        @for(SampleScores task : scores)
          <tr>
            <th scope="row"><code>${task.id()}</code></th>
            @for(Optional<SampleScores.Sample> sample : List.of(Optional.of(task.blank()), task.copy(), task.slip()))
              <td class="number">${sample.map(one -> Display.earned(one.points(), task.maxPoints()).toPlainString()).orElse("–")}</td>
            @endfor
            <td class="number">${Display.points(task.maxPoints())}</td>
          </tr>
        @endfor
      </tbody>
    `)
    <p class="hint">In points. A copy repeats the question, or lists everything or nothing. A dash means that the task has no such answer, or is too large to try. Choose each task's scoring under “More”.</p>
    <details id="preview-score-answers" class="small">
      <summary>These answers</summary>
      <div class="stack">
        @for(SampleScores task : scores)
          @if(task.copy().isPresent())
            <p><code>${task.id()}</code>, a copy</p>
            <pre>${task.copy().get().answer()}</pre>
          @endif
          @if(task.slip().isPresent())
            <p><code>${task.id()}</code>, one slip</p>
            <pre>${task.slip().get().answer()}</pre>
          @endif
        @endfor
      </div>
    </details>
  </div>
</details>
