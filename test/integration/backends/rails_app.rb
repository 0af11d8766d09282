# The application around the manual's Rails recipes, which are in the working folder.
require "logger"
require "rails"
require "active_record"
require "action_controller/railtie"
require "rack/handler/puma"

class Application < Rails::Application
  config.load_defaults 6.1
  config.root = Dir.pwd
  config.eager_load = false
  config.cache_classes = true
  config.secret_key_base = "only for tests"
  config.logger = Logger.new($stderr, level: :warn)
  config.hosts = ["127.0.0.1"]
end
Application.initialize!

ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: "db.sqlite3", timeout: 10_000)
ActiveRecord::Schema.define do
  create_table(:teams) { |t| t.string :name }
  create_table(:tags) { |t| t.string :name }
  create_table(:users) { |t| t.string :name; t.references :team }
  create_table(:addresses) { |t| t.string :city; t.references :user }
  create_join_table :tags, :users
end

class Team < ActiveRecord::Base; end
class Tag < ActiveRecord::Base; end

class Address < ActiveRecord::Base
  validates :city, exclusion: { in: ["Atlantis"], message: "is off the map" }
end

class User < ActiveRecord::Base
  belongs_to :team, required: true
  has_and_belongs_to_many :tags
  has_many :addresses
  accepts_nested_attributes_for :addresses, allow_destroy: true, reject_if: ->(row) { row[:city] == "-" }
  validates :name, uniqueness: true
  validate { errors.add(:tags, "cannot include that one") if tags.any? { |tag| tag.name == "secret" } }
end

class ApplicationController < ActionController::Base
  protect_from_forgery with: :exception
end

load "./recipes.rb"

class UsersController
  def new
    @user = User.new(addresses: [Address.new, Address.new])
    render params[:view] || :new
  end

  def edit
    @user = User.find(params[:id])
    render params[:view] || :edit
  end

  def show
    render html: "Saved"
  end

  # What the recipe avoids, to show that the tests would notice.
  def without_transaction
    user = User.find(params[:id])
    user.assign_attributes(user_params)
    user.validate
    render json: user.errors
  end
end

class DatabaseController < ApplicationController
  def saved
    render json: User.order(:id).map { |user| [user.name, user.team.name, user.tag_ids.sort, user.addresses.pluck(:city)] }
  end

  def reset
    User.destroy_all
    [Address, Tag, Team].each(&:delete_all)
    %w[music travel chess secret].each.with_index(1) { |name, id| Tag.create!(id: id, name: name) }
    team = Team.create!(id: 1, name: "Blue")
    User.create!(id: 1, name: "ada", team: team, tag_ids: [1], addresses_attributes: [{ city: "Oslo" }, { city: "Rome" }])
    User.create!(id: 2, name: "alan", team: team)
    saved
  end
end

Rails.application.routes.draw do
  instance_eval File.read("routes.rb")
  patch "users/:id/without_transaction", to: "users#without_transaction"
  get "saved", to: "database#saved"
  get "reset", to: "database#reset"
end

Rack::Handler::Puma.run(Rails.application, Host: "127.0.0.1", Port: ARGV[0].to_i, Threads: "1:1")
