@import static parsemark.internal.app.layout.Words.say
@param String label
@template.accounts.field(label = label, name = "password", type = "password", autocomplete = "new-password", hint = say("accounts.password.hint"))
