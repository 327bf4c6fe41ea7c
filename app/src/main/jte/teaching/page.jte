@import parsemark.internal.app.teaching.*
@param StaffView staffView
@param gg.jte.Content content
@param String lead = null
@param gg.jte.Content actions = null
@param String width = "normal"
@template.layout.page(frame = staffView.frame(), lead = lead, actions = actions, width = width, styles = java.util.List.of("course.css"), content = @`
  <div class="stack loose">${content}</div>
`)
