declare namespace App {
  interface Locals {
    markup: import('./markup/markup.ts').Markup;
  }
}
