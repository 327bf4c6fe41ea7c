@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.accounts.OneTimeSecret handover
@template.layout.page(frame = frame, width = "narrow", styles = java.util.List.of("course.css"), content = @`
  <div class="card stack">
    <p class="notice warning">Copy it now. It is not shown again.</p>
    <pre class="secret">${handover.secret()}</pre>
    <p>${handover.advice()}</p>
    <a class="button" href="${handover.back()}">Done</a>
  </div>
`)
