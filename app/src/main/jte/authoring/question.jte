@import parsemark.internal.app.authoring.*
@import parsemark.internal.app.grading.PublishingReview
@param Publishing.Question question
@param ExerciseForm form
!{PublishingReview review = question.review(); boolean share = form.value("overrides").equals("share");}
<section class="card stack" id="question" role="alert" aria-labelledby="question-title">
  <h2 id="question-title">Not published yet: check this first</h2>
  <input type="hidden" name="confirmed" value="${question.token()}">
  @for(var warning : review.warnings())
    <p class="notice warning">@template.layout.words(message = warning.message())</p>
    @if(warning.code().equals(PublishingReview.ARCHIVED))
      <label class="check"><input type="checkbox" name="restore" checked="${form.has("restore")}"> Restore it now. Otherwise it stays archived</label>
    @elseif(warning.code().equals(PublishingReview.PENALTIES))
      <label class="check"><input type="checkbox" name="lowerPenalties" checked="${form.has("lowerPenalties")}"> Lower these penalties now. You can also do so later, under Regrade</label>
    @elseif(warning.code().equals(PublishingReview.OVERRIDES))
      <fieldset>
        <legend>Overrides keep</legend>
        <label class="check"><input type="radio" name="overrides" value="points" checked="${!share}"> Their points, up to the new total</label>
        <label class="check"><input type="radio" name="overrides" value="share" checked="${share}"> Their share of the total</label>
      </fieldset>
    @endif
  @endfor
  <p>${review.summary()}</p>
  <div class="actions"><button class="primary" name="action" value="publish">Confirm and publish</button></div>
</section>
